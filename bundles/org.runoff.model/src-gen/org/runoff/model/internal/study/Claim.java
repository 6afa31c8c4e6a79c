/**
 */
package org.runoff.model.internal.study;

import java.time.LocalDate;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Claim</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One claim with its payments. A corrected claim replaces the claim of the same id in full.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.Claim#getId <em>Id</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Claim#getOccurred <em>Occurred</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Claim#getReported <em>Reported</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Claim#getClosed <em>Closed</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Claim#getTreatment <em>Treatment</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Claim#getReason <em>Reason</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Claim#getSegments <em>Segments</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Claim#getPayments <em>Payments</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getClaim()
 * @generated
 */
public class Claim extends MinimalEObjectImpl.Container implements EObject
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
	 * The default value of the '{@link #getReported() <em>Reported</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReported()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate REPORTED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReported() <em>Reported</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReported()
	 * @generated
	 * @ordered
	 */
	protected LocalDate reported = REPORTED_EDEFAULT;

	/**
	 * The default value of the '{@link #getClosed() <em>Closed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClosed()
	 * @generated
	 * @ordered
	 */
	protected static final LocalDate CLOSED_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getClosed() <em>Closed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getClosed()
	 * @generated
	 * @ordered
	 */
	protected LocalDate closed = CLOSED_EDEFAULT;

	/**
	 * The default value of the '{@link #getTreatment() <em>Treatment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTreatment()
	 * @generated
	 * @ordered
	 */
	protected static final Treatment TREATMENT_EDEFAULT = Treatment.AS_READ;

	/**
	 * The cached value of the '{@link #getTreatment() <em>Treatment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTreatment()
	 * @generated
	 * @ordered
	 */
	protected Treatment treatment = TREATMENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getReason() <em>Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReason()
	 * @generated
	 * @ordered
	 */
	protected static final String REASON_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReason() <em>Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReason()
	 * @generated
	 * @ordered
	 */
	protected String reason = REASON_EDEFAULT;

	/**
	 * The cached value of the '{@link #getSegments() <em>Segments</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSegments()
	 * @generated
	 * @ordered
	 */
	protected EList<Segment> segments;

	/**
	 * The cached value of the '{@link #getPayments() <em>Payments</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPayments()
	 * @generated
	 * @ordered
	 */
	protected EList<Payment> payments;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Claim()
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
		return StudyPackage.Literals.CLAIM;
	}

	/**
	 * Returns the value of the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Id</em>' attribute.
	 * @see #setId(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getClaim_Id()
	 * @generated
	 */
	public String getId()
	{
		return id;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Claim#getId <em>Id</em>}' attribute.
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
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CLAIM__ID, oldId, id));
	}

	/**
	 * Returns the value of the '<em><b>Occurred</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Occurred</em>' attribute.
	 * @see #setOccurred(LocalDate)
	 * @see org.runoff.model.internal.study.StudyPackage#getClaim_Occurred()
	 * @generated
	 */
	public LocalDate getOccurred()
	{
		return occurred;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Claim#getOccurred <em>Occurred</em>}' attribute.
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
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CLAIM__OCCURRED, oldOccurred, occurred));
	}

	/**
	 * Returns the value of the '<em><b>Reported</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reported</em>' attribute.
	 * @see #setReported(LocalDate)
	 * @see org.runoff.model.internal.study.StudyPackage#getClaim_Reported()
	 * @generated
	 */
	public LocalDate getReported()
	{
		return reported;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Claim#getReported <em>Reported</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReported the new value of the '<em>Reported</em>' attribute.
	 * @see #getReported()
	 * @generated
	 */
	public void setReported(LocalDate newReported)
	{
		LocalDate oldReported = reported;
		reported = newReported;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CLAIM__REPORTED, oldReported, reported));
	}

	/**
	 * Returns the value of the '<em><b>Closed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent while the claim is open.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Closed</em>' attribute.
	 * @see #setClosed(LocalDate)
	 * @see org.runoff.model.internal.study.StudyPackage#getClaim_Closed()
	 * @generated
	 */
	public LocalDate getClosed()
	{
		return closed;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Claim#getClosed <em>Closed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newClosed the new value of the '<em>Closed</em>' attribute.
	 * @see #getClosed()
	 * @generated
	 */
	public void setClosed(LocalDate newClosed)
	{
		LocalDate oldClosed = closed;
		closed = newClosed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CLAIM__CLOSED, oldClosed, closed));
	}

	/**
	 * Returns the value of the '<em><b>Treatment</b></em>' attribute.
	 * The default value is <code>"as-read"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.Treatment}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Treatment</em>' attribute.
	 * @see org.runoff.model.internal.study.Treatment
	 * @see #setTreatment(Treatment)
	 * @see org.runoff.model.internal.study.StudyPackage#getClaim_Treatment()
	 * @generated
	 */
	public Treatment getTreatment()
	{
		return treatment;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Claim#getTreatment <em>Treatment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newTreatment the new value of the '<em>Treatment</em>' attribute.
	 * @see org.runoff.model.internal.study.Treatment
	 * @see #getTreatment()
	 * @generated
	 */
	public void setTreatment(Treatment newTreatment)
	{
		Treatment oldTreatment = treatment;
		treatment = newTreatment == null ? TREATMENT_EDEFAULT : newTreatment;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CLAIM__TREATMENT, oldTreatment, treatment));
	}

	/**
	 * Returns the value of the '<em><b>Reason</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Why the claim is excluded or corrected.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reason</em>' attribute.
	 * @see #setReason(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getClaim_Reason()
	 * @generated
	 */
	public String getReason()
	{
		return reason;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Claim#getReason <em>Reason</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReason the new value of the '<em>Reason</em>' attribute.
	 * @see #getReason()
	 * @generated
	 */
	public void setReason(String newReason)
	{
		String oldReason = reason;
		reason = newReason;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.CLAIM__REASON, oldReason, reason));
	}

	/**
	 * Returns the value of the '<em><b>Segments</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.Segment}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Segments</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getClaim_Segments()
	 * @generated
	 */
	public EList<Segment> getSegments()
	{
		if (segments == null)
		{
			segments = new EObjectContainmentEList<Segment>(Segment.class, this, StudyPackage.CLAIM__SEGMENTS);
		}
		return segments;
	}

	/**
	 * Returns the value of the '<em><b>Payments</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.Payment}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Payments</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getClaim_Payments()
	 * @generated
	 */
	public EList<Payment> getPayments()
	{
		if (payments == null)
		{
			payments = new EObjectContainmentEList<Payment>(Payment.class, this, StudyPackage.CLAIM__PAYMENTS);
		}
		return payments;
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
			case StudyPackage.CLAIM__SEGMENTS:
				return ((InternalEList<?>)getSegments()).basicRemove(otherEnd, msgs);
			case StudyPackage.CLAIM__PAYMENTS:
				return ((InternalEList<?>)getPayments()).basicRemove(otherEnd, msgs);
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
			case StudyPackage.CLAIM__ID:
				return getId();
			case StudyPackage.CLAIM__OCCURRED:
				return getOccurred();
			case StudyPackage.CLAIM__REPORTED:
				return getReported();
			case StudyPackage.CLAIM__CLOSED:
				return getClosed();
			case StudyPackage.CLAIM__TREATMENT:
				return getTreatment();
			case StudyPackage.CLAIM__REASON:
				return getReason();
			case StudyPackage.CLAIM__SEGMENTS:
				return getSegments();
			case StudyPackage.CLAIM__PAYMENTS:
				return getPayments();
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
			case StudyPackage.CLAIM__ID:
				setId((String)newValue);
				return;
			case StudyPackage.CLAIM__OCCURRED:
				setOccurred((LocalDate)newValue);
				return;
			case StudyPackage.CLAIM__REPORTED:
				setReported((LocalDate)newValue);
				return;
			case StudyPackage.CLAIM__CLOSED:
				setClosed((LocalDate)newValue);
				return;
			case StudyPackage.CLAIM__TREATMENT:
				setTreatment((Treatment)newValue);
				return;
			case StudyPackage.CLAIM__REASON:
				setReason((String)newValue);
				return;
			case StudyPackage.CLAIM__SEGMENTS:
				getSegments().clear();
				getSegments().addAll((Collection<? extends Segment>)newValue);
				return;
			case StudyPackage.CLAIM__PAYMENTS:
				getPayments().clear();
				getPayments().addAll((Collection<? extends Payment>)newValue);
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
			case StudyPackage.CLAIM__ID:
				setId(ID_EDEFAULT);
				return;
			case StudyPackage.CLAIM__OCCURRED:
				setOccurred(OCCURRED_EDEFAULT);
				return;
			case StudyPackage.CLAIM__REPORTED:
				setReported(REPORTED_EDEFAULT);
				return;
			case StudyPackage.CLAIM__CLOSED:
				setClosed(CLOSED_EDEFAULT);
				return;
			case StudyPackage.CLAIM__TREATMENT:
				setTreatment(TREATMENT_EDEFAULT);
				return;
			case StudyPackage.CLAIM__REASON:
				setReason(REASON_EDEFAULT);
				return;
			case StudyPackage.CLAIM__SEGMENTS:
				getSegments().clear();
				return;
			case StudyPackage.CLAIM__PAYMENTS:
				getPayments().clear();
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
			case StudyPackage.CLAIM__ID:
				return ID_EDEFAULT == null ? id != null : !ID_EDEFAULT.equals(id);
			case StudyPackage.CLAIM__OCCURRED:
				return OCCURRED_EDEFAULT == null ? occurred != null : !OCCURRED_EDEFAULT.equals(occurred);
			case StudyPackage.CLAIM__REPORTED:
				return REPORTED_EDEFAULT == null ? reported != null : !REPORTED_EDEFAULT.equals(reported);
			case StudyPackage.CLAIM__CLOSED:
				return CLOSED_EDEFAULT == null ? closed != null : !CLOSED_EDEFAULT.equals(closed);
			case StudyPackage.CLAIM__TREATMENT:
				return treatment != TREATMENT_EDEFAULT;
			case StudyPackage.CLAIM__REASON:
				return REASON_EDEFAULT == null ? reason != null : !REASON_EDEFAULT.equals(reason);
			case StudyPackage.CLAIM__SEGMENTS:
				return segments != null && !segments.isEmpty();
			case StudyPackage.CLAIM__PAYMENTS:
				return payments != null && !payments.isEmpty();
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
		result.append(", reported: ");
		result.append(reported);
		result.append(", closed: ");
		result.append(closed);
		result.append(", treatment: ");
		result.append(treatment);
		result.append(", reason: ");
		result.append(reason);
		result.append(')');
		return result.toString();
	}

} // Claim
