/**
 */
package org.runoff.model.internal.study;

import java.time.LocalDate;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Listed Claim</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A large claim that was left out.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.ListedClaim#getId <em>Id</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ListedClaim#getOccurred <em>Occurred</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ListedClaim#getAmountAtReport <em>Amount At Report</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ListedClaim#getPaid <em>Paid</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getListedClaim()
 * @generated
 */
public class ListedClaim extends MinimalEObjectImpl.Container implements EObject
{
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
	 * The default value of the '{@link #getOccurred() <em>Occurred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOccurred()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate OCCURRED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOccurred() <em>Occurred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOccurred()
	 * @generated
	 * @ordered
	 */
	protected LocalDate occurred = OCCURRED_EDEFAULT;

	/**
	 * The default value of the '{@link #getAmountAtReport() <em>Amount At Report</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmountAtReport()
	 * @generated
	 * @ordered
	 */
	protected static final double AMOUNT_AT_REPORT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAmountAtReport() <em>Amount At Report</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmountAtReport()
	 * @generated
	 * @ordered
	 */
	protected double amountAtReport = AMOUNT_AT_REPORT_EDEFAULT;

	/**
	 * The default value of the '{@link #getPaid() <em>Paid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPaid()
	 * @generated
	 * @ordered
	 */
	protected static final double PAID_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPaid() <em>Paid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPaid()
	 * @generated
	 * @ordered
	 */
	protected double paid = PAID_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ListedClaim()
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
		return StudyPackage.Literals.LISTED_CLAIM;
	}

	/**
	 * Returns the value of the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Id</em>' attribute.
	 * @see #setId(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getListedClaim_Id()
	 * @generated
	 */
	public String getId()
	{
		return id;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ListedClaim#getId <em>Id</em>}' attribute.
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
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.LISTED_CLAIM__ID, oldId, id));
	}

	/**
	 * Returns the value of the '<em><b>Occurred</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Occurred</em>' attribute.
	 * @see #setOccurred(LocalDate)
	 * @see org.runoff.model.internal.study.StudyPackage#getListedClaim_Occurred()
	 * @generated
	 */
	public LocalDate getOccurred()
	{
		return occurred;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ListedClaim#getOccurred <em>Occurred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newOccurred the new value of the '<em>Occurred</em>' attribute.
	 * @see #getOccurred()
	 * @generated
	 */
	public void setOccurred(LocalDate newOccurred)
	{
		LocalDate oldOccurred = occurred;
		occurred = newOccurred;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.LISTED_CLAIM__OCCURRED, oldOccurred, occurred));
	}

	/**
	 * Returns the value of the '<em><b>Amount At Report</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Amount At Report</em>' attribute.
	 * @see #setAmountAtReport(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getListedClaim_AmountAtReport()
	 * @generated
	 */
	public double getAmountAtReport()
	{
		return amountAtReport;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ListedClaim#getAmountAtReport <em>Amount At Report</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAmountAtReport the new value of the '<em>Amount At Report</em>' attribute.
	 * @see #getAmountAtReport()
	 * @generated
	 */
	public void setAmountAtReport(double newAmountAtReport)
	{
		double oldAmountAtReport = amountAtReport;
		amountAtReport = newAmountAtReport;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.LISTED_CLAIM__AMOUNT_AT_REPORT, oldAmountAtReport, amountAtReport));
	}

	/**
	 * Returns the value of the '<em><b>Paid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Paid</em>' attribute.
	 * @see #setPaid(double)
	 * @see org.runoff.model.internal.study.StudyPackage#getListedClaim_Paid()
	 * @generated
	 */
	public double getPaid()
	{
		return paid;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ListedClaim#getPaid <em>Paid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPaid the new value of the '<em>Paid</em>' attribute.
	 * @see #getPaid()
	 * @generated
	 */
	public void setPaid(double newPaid)
	{
		double oldPaid = paid;
		paid = newPaid;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.LISTED_CLAIM__PAID, oldPaid, paid));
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
			case StudyPackage.LISTED_CLAIM__ID:
				return getId();
			case StudyPackage.LISTED_CLAIM__OCCURRED:
				return getOccurred();
			case StudyPackage.LISTED_CLAIM__AMOUNT_AT_REPORT:
				return getAmountAtReport();
			case StudyPackage.LISTED_CLAIM__PAID:
				return getPaid();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.LISTED_CLAIM__ID:
				setId((String)newValue);
				return;
			case StudyPackage.LISTED_CLAIM__OCCURRED:
				setOccurred((LocalDate)newValue);
				return;
			case StudyPackage.LISTED_CLAIM__AMOUNT_AT_REPORT:
				setAmountAtReport((Double)newValue);
				return;
			case StudyPackage.LISTED_CLAIM__PAID:
				setPaid((Double)newValue);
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
			case StudyPackage.LISTED_CLAIM__ID:
				setId(ID_EDEFAULT);
				return;
			case StudyPackage.LISTED_CLAIM__OCCURRED:
				setOccurred(OCCURRED_EDEFAULT);
				return;
			case StudyPackage.LISTED_CLAIM__AMOUNT_AT_REPORT:
				setAmountAtReport(AMOUNT_AT_REPORT_EDEFAULT);
				return;
			case StudyPackage.LISTED_CLAIM__PAID:
				setPaid(PAID_EDEFAULT);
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
			case StudyPackage.LISTED_CLAIM__ID:
				return ID_EDEFAULT == null ? id != null : !ID_EDEFAULT.equals(id);
			case StudyPackage.LISTED_CLAIM__OCCURRED:
				return OCCURRED_EDEFAULT == null ? occurred != null : !OCCURRED_EDEFAULT.equals(occurred);
			case StudyPackage.LISTED_CLAIM__AMOUNT_AT_REPORT:
				return amountAtReport != AMOUNT_AT_REPORT_EDEFAULT;
			case StudyPackage.LISTED_CLAIM__PAID:
				return paid != PAID_EDEFAULT;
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
		result.append(" (id: ");
		result.append(id);
		result.append(", occurred: ");
		result.append(occurred);
		result.append(", amountAtReport: ");
		result.append(amountAtReport);
		result.append(", paid: ");
		result.append(paid);
		result.append(')');
		return result.toString();
	}

} // ListedClaim
