/**
 */
package org.runoff.model.internal.study;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Method Result</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What one method entry gave. A method that failed has a failure and no rows.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.MethodResult#getLabel <em>Label</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodResult#getId <em>Id</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodResult#getVersion <em>Version</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodResult#getName <em>Name</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodResult#getFailure <em>Failure</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodResult#getWarnings <em>Warnings</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodResult#getCashFlows <em>Cash Flows</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.MethodResult#getExhibits <em>Exhibits</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getMethodResult()
 * @generated
 */
public abstract class MethodResult extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getLabel() <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabel()
	 * @generated
	 * @ordered
	 */
	protected static final String LABEL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLabel() <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLabel()
	 * @generated
	 * @ordered
	 */
	protected String label = LABEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getId() <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getId()
	 * @generated
	 * @ordered
	 */
	protected static final String ID_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getId() <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getId()
	 * @generated
	 * @ordered
	 */
	protected String id = ID_EDEFAULT;

	/**
	 * The default value of the '{@link #getVersion() <em>Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVersion()
	 * @generated
	 * @ordered
	 */
	protected static final String VERSION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVersion() <em>Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVersion()
	 * @generated
	 * @ordered
	 */
	protected String version = VERSION_EDEFAULT;

	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getFailure() <em>Failure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFailure()
	 * @generated
	 * @ordered
	 */
	protected static final String FAILURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFailure() <em>Failure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFailure()
	 * @generated
	 * @ordered
	 */
	protected String failure = FAILURE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getWarnings() <em>Warnings</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWarnings()
	 * @generated
	 * @ordered
	 */
	protected EList<String> warnings;

	/**
	 * The cached value of the '{@link #getCashFlows() <em>Cash Flows</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCashFlows()
	 * @generated
	 * @ordered
	 */
	protected EList<CashFlow> cashFlows;

	/**
	 * The cached value of the '{@link #getExhibits() <em>Exhibits</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExhibits()
	 * @generated
	 * @ordered
	 */
	protected EList<ResultTable> exhibits;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MethodResult()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.METHOD_RESULT;
	}

	/**
	 * Returns the value of the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Label</em>' attribute.
	 * @see #setLabel(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodResult_Label()
	 * @generated
	 */
	public String getLabel()
	{
		return label;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.MethodResult#getLabel <em>Label</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLabel the new value of the '<em>Label</em>' attribute.
	 * @see #getLabel()
	 * @generated
	 */
	public void setLabel(String newLabel)
	{
		String oldLabel = label;
		label = newLabel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.METHOD_RESULT__LABEL, oldLabel, label));
	}

	/**
	 * Returns the value of the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Id</em>' attribute.
	 * @see #setId(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodResult_Id()
	 * @generated
	 */
	public String getId()
	{
		return id;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.MethodResult#getId <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newId the new value of the '<em>Id</em>' attribute.
	 * @see #getId()
	 * @generated
	 */
	public void setId(String newId)
	{
		String oldId = id;
		id = newId;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.METHOD_RESULT__ID, oldId, id));
	}

	/**
	 * Returns the value of the '<em><b>Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Version</em>' attribute.
	 * @see #setVersion(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodResult_Version()
	 * @generated
	 */
	public String getVersion()
	{
		return version;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.MethodResult#getVersion <em>Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newVersion the new value of the '<em>Version</em>' attribute.
	 * @see #getVersion()
	 * @generated
	 */
	public void setVersion(String newVersion)
	{
		String oldVersion = version;
		version = newVersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.METHOD_RESULT__VERSION, oldVersion, version));
	}

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodResult_Name()
	 * @generated
	 */
	public String getName()
	{
		return name;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.MethodResult#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newName the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	public void setName(String newName)
	{
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.METHOD_RESULT__NAME, oldName, name));
	}

	/**
	 * Returns the value of the '<em><b>Failure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Failure</em>' attribute.
	 * @see #setFailure(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodResult_Failure()
	 * @generated
	 */
	public String getFailure()
	{
		return failure;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.MethodResult#getFailure <em>Failure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFailure the new value of the '<em>Failure</em>' attribute.
	 * @see #getFailure()
	 * @generated
	 */
	public void setFailure(String newFailure)
	{
		String oldFailure = failure;
		failure = newFailure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.METHOD_RESULT__FAILURE, oldFailure, failure));
	}

	/**
	 * Returns the value of the '<em><b>Warnings</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Warnings</em>' attribute list.
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodResult_Warnings()
	 * @generated
	 */
	public EList<String> getWarnings()
	{
		if (warnings == null)
		{
			warnings = new EDataTypeEList<String>(String.class, this, StudyPackage.METHOD_RESULT__WARNINGS);
		}
		return warnings;
	}

	/**
	 * Returns the value of the '<em><b>Cash Flows</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.CashFlow}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cash Flows</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodResult_CashFlows()
	 * @generated
	 */
	public EList<CashFlow> getCashFlows()
	{
		if (cashFlows == null)
		{
			cashFlows = new EObjectContainmentEList<CashFlow>(CashFlow.class, this, StudyPackage.METHOD_RESULT__CASH_FLOWS);
		}
		return cashFlows;
	}

	/**
	 * Returns the value of the '<em><b>Exhibits</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.ResultTable}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Exhibits</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getMethodResult_Exhibits()
	 * @generated
	 */
	public EList<ResultTable> getExhibits()
	{
		if (exhibits == null)
		{
			exhibits = new EObjectContainmentEList<ResultTable>(ResultTable.class, this, StudyPackage.METHOD_RESULT__EXHIBITS);
		}
		return exhibits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case StudyPackage.METHOD_RESULT__CASH_FLOWS:
				return ((InternalEList<?>)getCashFlows()).basicRemove(otherEnd, msgs);
			case StudyPackage.METHOD_RESULT__EXHIBITS:
				return ((InternalEList<?>)getExhibits()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.METHOD_RESULT__LABEL:
				return getLabel();
			case StudyPackage.METHOD_RESULT__ID:
				return getId();
			case StudyPackage.METHOD_RESULT__VERSION:
				return getVersion();
			case StudyPackage.METHOD_RESULT__NAME:
				return getName();
			case StudyPackage.METHOD_RESULT__FAILURE:
				return getFailure();
			case StudyPackage.METHOD_RESULT__WARNINGS:
				return getWarnings();
			case StudyPackage.METHOD_RESULT__CASH_FLOWS:
				return getCashFlows();
			case StudyPackage.METHOD_RESULT__EXHIBITS:
				return getExhibits();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.METHOD_RESULT__LABEL:
				setLabel((String)newValue);
				return;
			case StudyPackage.METHOD_RESULT__ID:
				setId((String)newValue);
				return;
			case StudyPackage.METHOD_RESULT__VERSION:
				setVersion((String)newValue);
				return;
			case StudyPackage.METHOD_RESULT__NAME:
				setName((String)newValue);
				return;
			case StudyPackage.METHOD_RESULT__FAILURE:
				setFailure((String)newValue);
				return;
			case StudyPackage.METHOD_RESULT__WARNINGS:
				getWarnings().clear();
				getWarnings().addAll((Collection<? extends String>)newValue);
				return;
			case StudyPackage.METHOD_RESULT__CASH_FLOWS:
				getCashFlows().clear();
				getCashFlows().addAll((Collection<? extends CashFlow>)newValue);
				return;
			case StudyPackage.METHOD_RESULT__EXHIBITS:
				getExhibits().clear();
				getExhibits().addAll((Collection<? extends ResultTable>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.METHOD_RESULT__LABEL:
				setLabel(LABEL_EDEFAULT);
				return;
			case StudyPackage.METHOD_RESULT__ID:
				setId(ID_EDEFAULT);
				return;
			case StudyPackage.METHOD_RESULT__VERSION:
				setVersion(VERSION_EDEFAULT);
				return;
			case StudyPackage.METHOD_RESULT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case StudyPackage.METHOD_RESULT__FAILURE:
				setFailure(FAILURE_EDEFAULT);
				return;
			case StudyPackage.METHOD_RESULT__WARNINGS:
				getWarnings().clear();
				return;
			case StudyPackage.METHOD_RESULT__CASH_FLOWS:
				getCashFlows().clear();
				return;
			case StudyPackage.METHOD_RESULT__EXHIBITS:
				getExhibits().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.METHOD_RESULT__LABEL:
				return LABEL_EDEFAULT == null ? label != null : !LABEL_EDEFAULT.equals(label);
			case StudyPackage.METHOD_RESULT__ID:
				return ID_EDEFAULT == null ? id != null : !ID_EDEFAULT.equals(id);
			case StudyPackage.METHOD_RESULT__VERSION:
				return VERSION_EDEFAULT == null ? version != null : !VERSION_EDEFAULT.equals(version);
			case StudyPackage.METHOD_RESULT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case StudyPackage.METHOD_RESULT__FAILURE:
				return FAILURE_EDEFAULT == null ? failure != null : !FAILURE_EDEFAULT.equals(failure);
			case StudyPackage.METHOD_RESULT__WARNINGS:
				return warnings != null && !warnings.isEmpty();
			case StudyPackage.METHOD_RESULT__CASH_FLOWS:
				return cashFlows != null && !cashFlows.isEmpty();
			case StudyPackage.METHOD_RESULT__EXHIBITS:
				return exhibits != null && !exhibits.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (label: ");
		result.append(label);
		result.append(", id: ");
		result.append(id);
		result.append(", version: ");
		result.append(version);
		result.append(", name: ");
		result.append(name);
		result.append(", failure: ");
		result.append(failure);
		result.append(", warnings: ");
		result.append(warnings);
		result.append(')');
		return result.toString();
	}

} // MethodResult
